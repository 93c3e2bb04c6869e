let banner: HTMLElement | undefined;

/** Shows a notice across the page for as long as the connection is down. */
export function showConnection(connected: boolean): void {
  if (connected) {
    banner?.remove();
    banner = undefined;
  } else if (!banner) {
    banner = document.createElement('div');
    banner.setAttribute('role', 'alert');
    banner.style.cssText =
      'position:fixed;inset:0 0 auto;z-index:10000;padding:10px 16px;text-align:center;background:#8a1c1c;color:#fff';
    banner.textContent =
      'The connection to KG Lab is lost; trying again. Finished runs are saved. ' +
      'If "kglab serve" has stopped, start it and open the new address it prints.';
    document.body.append(banner);
  }
}
