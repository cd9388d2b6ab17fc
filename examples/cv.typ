// A CV to fill in. The same source gives a web page and a printed sheet.
#let accent = rgb("#1a5276")
#let muted = rgb("#555c66")

#set document(title: "Curriculum vitae")
#set page(margin: 2cm)
#show heading: set text(fill: accent)
#show heading: it => {
  block(above: 1.6em, below: 0.45em, smallcaps(it))
  block(above: 0pt, below: 0.9em, line(length: 100%, stroke: 0.6pt + accent))
}

#let entry(role, place, dates, body) = block(below: 1.2em)[
  *#role* #h(1fr) #dates \
  #text(fill: muted, emph(place))
  #body
]

#let tag(name) = box(fill: accent.lighten(88%), inset: (x: 6pt, y: 4pt), radius: 3pt, name)

#let level(name, share) = [
  #name #h(1fr)
  #box(width: 90pt, height: 6pt, radius: 3pt, fill: luma(225), rect(width: share, height: 100%, radius: 3pt, fill: accent))
]

#block(width: 100%, fill: accent, inset: 18pt, radius: 4pt)[
  #set text(fill: white)
  #title[Your Name]
  Software engineer #h(1fr) #link("mailto:you@example.com")
]

= Experience

#entry[Senior engineer][Second employer, City][2022 – now][
  - Say what you built, for whom, and what changed because of it.
  - Give a number where you have one.
]

#entry[Engineer][First employer, City][2018 – 2022][
  - Older posts need fewer lines.
]

= Education

#entry[MSc in computer science][University, City][2016 – 2018][]

= Skills

#("TypeScript", "Rust", "SQL", "Typography", "Accessibility").map(tag).join(" ")

= Languages

#level([English], 100%) \
#level([German], 70%) \
#level([Japanese], 30%)
