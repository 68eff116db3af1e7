<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://example.org/kettle/</loc></url>
  <url><loc>https://example.org/kettle/guide/</loc></url>
  <url><loc>https://example.org/kettle/guide/care.html</loc></url>
  <url><loc>https://example.org/kettle/guide/install.html</loc></url>
  <url><loc>https://example.org/kettle/old.html</loc></url>
</urlset>
