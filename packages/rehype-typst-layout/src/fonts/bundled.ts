// The fonts that come with the package. They are described here so that none is read before it is used.
import {dependencyFile} from '#font-files'
import {Container} from './container.js'
import type {Description} from './description.js'

export const BUNDLED_MATH_FAMILY = 'stix two math'

type Bundled = [Container, Description]

function bundled(specifier: string, family: string, differences: Partial<Description>): Bundled {
  const usual = {style: 'normal', weight: 400, stretch: 1, isMonospace: false, isSerif: false, axes: []} as const
  return [new Container(dependencyFile(specifier)), {...usual, family, ...differences}]
}

function libertinus(cut: string): Bundled {
  return bundled(`@expo-google-fonts/libertinus-serif/${cut}/LibertinusSerif_${cut}.ttf`, 'libertinus serif', {
    style: cut.endsWith('Italic') ? 'italic' : 'normal',
    weight: Number.parseInt(cut, 10),
    isSerif: true,
    lacksSmallCapitals: true
  })
}

function dejaVu(name: string, family: string): Bundled[] {
  return ['', '-Oblique', '-Bold', '-BoldOblique'].map((cut) =>
    bundled(`dejavu-fonts-ttf/ttf/${name}${cut}.ttf`, family, {
      style: cut.endsWith('Oblique') ? 'oblique' : 'normal',
      weight: cut.startsWith('-Bold') ? 700 : 400,
      isMonospace: name.endsWith('Mono')
    })
  )
}

export function bundledFonts(): Bundled[] {
  return [
    ...['400Regular', '600SemiBold', '700Bold'].flatMap((cut) => [libertinus(cut), libertinus(`${cut}_Italic`)]),
    ...dejaVu('DejaVuSansMono', 'dejavu sans mono'),
    ...dejaVu('DejaVuSans', 'dejavu sans'),
    bundled('@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff', BUNDLED_MATH_FAMILY, {isSerif: true})
  ]
}
