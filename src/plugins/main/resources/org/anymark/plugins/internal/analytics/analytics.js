// Starts Google Analytics, unless the page is on disk or on the reader's own machine.
if (!/^(|(.*\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/.test(location.hostname)) {
  const id = MEASUREMENT_ID;
  window.dataLayer ??= [];
  // Google's script takes only an `arguments` object for a command.
  window.gtag ??= function () {
    dataLayer.push(arguments);
  };
  gtag("js", new Date());
  gtag("config", id);
  const src = `https://www.googletagmanager.com/gtag/js?id=${encodeURIComponent(id)}`;
  document.head.append(Object.assign(document.createElement("script"), { async: true, src }));
}
