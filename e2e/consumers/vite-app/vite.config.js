export default {
  preview: {
    headers: { "Content-Security-Policy": "default-src 'self'; script-src 'self'; img-src data:" },
  },
};
