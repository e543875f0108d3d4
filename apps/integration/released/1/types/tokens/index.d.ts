interface Claims {
    readonly sub: string;
    readonly exp: number;
    readonly nbf?: number;
    readonly ip?: string;
    readonly prefix?: boolean;
    readonly aud?: string | readonly string[];
    readonly [claim: string]: unknown;
}

type KeyBytes = string | Uint8Array;
type Secret = KeyBytes | readonly (KeyBytes | {
    kid: string;
    secret: KeyBytes;
})[];

/** `token_expired` when a fresh token would help. Minor releases may add codes. */
type TokenErrorCode = 'token_invalid' | 'token_expired';
declare class TokenError extends Error {
    readonly name = "TokenError";
    readonly code: TokenErrorCode;
    constructor(code: TokenErrorCode, message: string);
}

interface TokenRequest {
    readonly url?: string;
    readonly headers: {
        get(name: string): string | null;
    } | Readonly<Record<string, string | readonly string[] | undefined>>;
}
declare function readToken({ url, headers }: TokenRequest): string | undefined;
declare function withoutPathToken(path: string): string;

interface TokensOptions {
    readonly secret: Secret;
    readonly audience?: string;
    readonly expiresIn?: number;
    readonly clockTolerance?: number;
    readonly isRevoked?: (claims: Claims, token: string) => boolean | Promise<boolean>;
}
interface SignOptions {
    readonly videoId: string;
    readonly expiresIn?: number;
    readonly notBefore?: Date;
    readonly ip?: string;
    readonly prefix?: boolean;
    readonly id?: string;
}
interface SignUrlOptions extends SignOptions {
    readonly tokenIn?: 'query' | 'path';
}
interface SignedUrl {
    readonly url: string;
    readonly token: string;
    readonly expiresAt: Date;
}
interface Viewing {
    readonly videoId: string;
    readonly ip?: string;
}
declare class Tokens {
    #private;
    constructor(options: TokensOptions);
    sign(options: SignOptions): string;
    signUrl(url: string | URL, options: SignUrlOptions): SignedUrl;
    verify(token: string | null | undefined, { videoId, ip }: Viewing): Promise<Claims>;
}

export { type Claims, type Secret, type SignOptions, type SignUrlOptions, type SignedUrl, TokenError, type TokenErrorCode, type TokenRequest, Tokens, type TokensOptions, type Viewing, readToken, withoutPathToken };
