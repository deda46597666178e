/// <reference lib="dom" />
/** Times the pauses of the editor's page. It runs in Chromium, as the text of one function. */

/** What the meter offers as the global `pauseMeter`. */
export interface PauseMeter {
  /** The longest pause since the last call during which the screen had no sign of progress, in milliseconds. */
  take(): number;
  /** For how many milliseconds there has been no sign. */
  calm(): number;
}

export function installPauseMeter(): void {
  let [longest, last, lastSign] = [0, performance.now(), performance.now()];
  /** Whether the last frame that was drawn has the sign. One that is only in the DOM tells the user nothing. */
  let isShown = true;
  const hasSign = (): boolean => document.querySelector('.splash, [role=progressbar]:not([hidden])') !== null;
  function tick(): void {
    const now = performance.now();
    if (!isShown) longest = Math.max(longest, now - last);
    if (isShown || hasSign()) lastSign = now;
    last = now;
  }
  function onFrame(): void {
    tick();
    const willBeShown = hasSign();
    setTimeout(() => {
      tick();
      isShown = willBeShown;
    });
    requestAnimationFrame(onFrame);
  }
  setInterval(tick, 5);
  requestAnimationFrame(onFrame);
  const pauseMeter: PauseMeter = {
    take() {
      tick();
      const taken = longest;
      longest = 0;
      return taken;
    },
    calm: () => (tick(), last - lastSign),
  };
  Object.assign(globalThis, { pauseMeter });
}
