export default {
  preview: { headers: { "Content-Security-Policy": "default-src 'self'; img-src data:" } },
};
