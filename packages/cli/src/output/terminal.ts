/** Where text goes: standard output or standard error. */
export interface TextStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const STYLES = {
  error: '1;31',
  warning: '1;33',
  info: '1;36',
  success: '32',
  place: '1',
  faint: '2',
  added: '32',
  removed: '31',
  changed: '33',
} as const;

/**
 * Work on this many bytes shows progress from its start. Other work shows it once it has taken `PATIENCE` milliseconds.
 */
const LARGE = 10_000_000;
const PATIENCE = 2000;
const ERASE_LINE = '\r\x1b[K';

/** One of the two output streams. */
export class Channel {
  constructor(
    private readonly write: (text: string) => void,
    private readonly hasColour: boolean,
  ) {}

  line(text: string): void {
    this.write(`${text}\n`);
  }

  /** The text in colour, if this is a terminal that wants it. */
  paint(style: keyof typeof STYLES, text: string): string {
    return this.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}

/** Results go to `out`; complaints, hints and progress to `err`. */
export class Terminal {
  readonly out: Channel;
  readonly err: Channel;
  readonly #canErase: boolean;
  #showsProgress = false;
  #quietUntil = Date.now() + PATIENCE;

  constructor(
    stdout: TextStream,
    private readonly stderr: TextStream,
    environment: Readonly<Record<string, string | undefined>>,
  ) {
    const isCapable = (stream: TextStream): boolean => stream.isTTY === true && environment.TERM !== 'dumb';
    const channel = (stream: TextStream): Channel =>
      new Channel(
        (text) => {
          this.endProgress();
          stream.write(text);
        },
        isCapable(stream) && !environment.NO_COLOR,
      );
    this.out = channel(stdout);
    this.err = channel(stderr);
    this.#canErase = isCapable(stderr);
  }

  /**
   * Names the step that is about to start, if the work is long. A step cannot be interrupted, so `bytes`, the size of
   * its input, is used to predict that. On a terminal the line goes away again; a log gets one every few seconds.
   */
  progress(step: string, bytes = 0): void {
    if (bytes < LARGE && Date.now() < this.#quietUntil) return;
    const text = bytes < LARGE ? `${step}...` : `${step} (${Math.round(bytes / 1e6)} MB)...`;
    if (this.#canErase) {
      this.stderr.write(ERASE_LINE + text.slice(0, (this.stderr.columns || 80) - 1));
      this.#showsProgress = true;
    } else {
      this.stderr.write(`${text}\n`);
      this.restartClock();
    }
  }

  /** Notes that new work starts, so that the time before does not make it long. */
  restartClock(): void {
    this.#quietUntil = Date.now() + PATIENCE;
  }

  /** Takes the line of progress off the screen. */
  endProgress(): void {
    if (this.#showsProgress) this.stderr.write(ERASE_LINE);
    this.#showsProgress = false;
  }

  /** Tells the user what to try. */
  hint(text: string): void {
    this.err.line(`${this.err.paint('info', 'hint')}: ${text}`);
  }
}
