/** Says whether the work ended well in time. It never fails, since someone is standing at the tablet. */
export function patiently(work: Promise<unknown>, waitMs = 5000): Promise<boolean> {
  return Promise.race([
    work.then(
      () => true,
      () => false,
    ),
    new Promise<boolean>((resolve) => setTimeout(resolve, waitMs, false)),
  ]);
}
