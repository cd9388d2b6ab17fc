export const paperSizes: Record<string, readonly [number, number]> = {a4: [210, 297]}
