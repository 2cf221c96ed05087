/** What the server answers. Every other path is a screen or a source file of the studio. */
const SERVER_PATHS = '^/(api/|chat/|(widget\\.js|healthz|readyz|metrics)($|\\?))';

/**
 * Vite's `server.proxy` setting.
 * @param {string} target The server's URL.
 * @param {() => Promise<void>} settled Requests wait for this, so that none is lost to a restart.
 * @returns {Record<string, import('vite').ProxyOptions>}
 */
export function proxyTo(target, settled) {
  return {
    [SERVER_PATHS]: {
      target,
      // The server must see the browser's own Host and Origin, or its checks of them would mean nothing.
      changeOrigin: false,
      bypass: () => settled().then(() => undefined),
      configure(proxy) {
        proxy.on('proxyRes', (answer, request, response) => {
          // Browsers would keep the widget for minutes.
          if (request.url?.startsWith('/widget.js')) answer.headers['cache-control'] = 'no-cache';
          // A stream that a crash cuts off must end for the page too, which then opens it again.
          answer.on('error', () => response.destroy());
        });
      },
    },
  };
}
