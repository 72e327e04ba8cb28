# What differs between machines comes from the environment: see src/settings.ts.
dispatch:
  layout: layout

log:
  name: dispatches
  level: info
