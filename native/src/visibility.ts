import type { AppPlugin } from '@capacitor/app';

/**
 * To keep its timers, Android's web view is told that it is in sight when it isn't (AwakeWebView.java).
 * The page gets the truth from the activity instead, so that it still locks itself and lets the camera go.
 */
export function followActivity(app: AppPlugin): void {
  let isInSight = true;

  Object.defineProperties(document, {
    hidden: { get: () => !isInSight },
    visibilityState: { get: () => (isInSight ? 'visible' : 'hidden') },
  });
  window.addEventListener('visibilitychange', (event) => event.isTrusted && event.stopImmediatePropagation(), true);

  void app.addListener('appStateChange', ({ isActive }) => {
    if (isActive === isInSight) return;

    isInSight = isActive;
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  });
}
