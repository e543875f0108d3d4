declare function isEncodingLabel(label: string): boolean;

declare function languageLabel(language: string): string;

interface Sidecar {
    readonly path: string;
    readonly language: string | undefined;
    readonly label: string;
    readonly forced: boolean;
    readonly sdh: boolean;
}
declare function matchSidecars(video: string, paths: readonly string[]): Sidecar[];

export { type Sidecar, isEncodingLabel, languageLabel, matchSidecars };
