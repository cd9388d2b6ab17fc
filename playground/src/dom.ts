export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id)
  if (found instanceof type) return found
  throw new Error(`The page lacks #${id}`)
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** A group of radio buttons. */
export class Choice<T extends string> {
  private readonly inputs: HTMLInputElement[]

  constructor(
    id: string,
    private readonly values: readonly T[],
    onChange: () => void
  ) {
    const group = byId(id, HTMLFieldSetElement)
    group.addEventListener('change', onChange)
    this.inputs = [...group.querySelectorAll('input')]
  }

  get value(): T {
    const chosen = this.inputs.find(({checked}) => checked)?.value
    return this.values.find((value) => value === chosen) ?? this.values[0]
  }

  set value(value: T) {
    for (const input of this.inputs) input.checked = input.value === value
  }
}
