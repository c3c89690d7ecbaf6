export default {
  test: {
    environment: 'jsdom',
    globals: true,
    setupFiles: ['./setup.js'],
    // Node's own ESM refuses a named import that react-dom lacks.
    server: { deps: { inline: process.env.NOT_INLINED ? [] : ['native-library'] } },
  },
};
