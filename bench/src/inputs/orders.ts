/** The body of the POST workloads. */
export interface Order {
  customer: string
  lines: { sku: string; title: string; quantity: number; cents: number }[]
}

/** The Authorization header that the servers accept. */
export const TOKEN = 'Bearer 4f1c0e6a9b7d'

/** Returns 250 orders of about 1 kB each. */
export function generateOrders(): Order[] {
  return Array.from({ length: 250 }, (_, index) => ({
    customer: `customer-${1000 + index}`,
    lines: Array.from({ length: 13 }, (_, line) => ({
      sku: `SKU-${1000 + index + line}`,
      title: `Oak shelf, model ${100 + line}`,
      quantity: 1 + (line % 3),
      cents: 1999 + index,
    })),
  }))
}

/** Returns what an order costs. */
export function totalOf({ lines }: Order): number {
  return lines.reduce((sum, line) => sum + line.quantity * line.cents, 0)
}
