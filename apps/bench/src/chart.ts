import { figure } from './report'

export interface Panel {
  readonly title: string
  readonly bars: readonly { name: string; value: number; ours: boolean }[]
}

const ROW = 22
const LABEL_WIDTH = 170
const LONGEST_BAR = 190
const PANEL_WIDTH = LABEL_WIDTH + LONGEST_BAR + 60

/** Bar charts side by side, shortest bar first. */
export function drawChart(title: string, panels: readonly Panel[]): string {
  const width = panels.length * PANEL_WIDTH
  const height = 76 + ROW * Math.max(...panels.map(({ bars }) => bars.length))
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="16" y="26" font-size="15" font-weight="bold">${title}</text>`,
    ...panels.flatMap((panel, index) => drawPanel(panel, index * PANEL_WIDTH + LABEL_WIDTH)),
    '</svg>\n',
  ].join('\n')
}

function drawPanel({ title, bars }: Panel, x: number): string[] {
  const scale = LONGEST_BAR / Math.max(...bars.map(({ value }) => value))
  const rows = bars
    .toSorted((a, b) => a.value - b.value)
    .flatMap(({ name, value, ours }, row) => {
      const y = 64 + row * ROW
      const length = Math.round(value * scale)
      return [
        `<text x="${x - 8}" y="${y + 12}" text-anchor="end">${name}</text>`,
        `<rect x="${x}" y="${y}" width="${length}" height="15" fill="${ours ? '#0969da' : '#afb8c1'}"/>`,
        `<text x="${x + length + 6}" y="${y + 12}">${figure(value)}</text>`,
      ]
    })
  return [`<text x="${x}" y="54" font-weight="bold">${title}</text>`, ...rows]
}
