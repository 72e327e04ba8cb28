// This is a file of its own, because the Content Security Policy blocks inline scripts.
window.SwaggerUIBundle({
  domNode: document.getElementById('reference'),
  url: '/openapi.json',
  tryItOutEnabled: true,
  validatorUrl: null,
})
