/** The id that GitHub gives a heading, which is what the manual's links use. */
const headingId = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

module.exports = { headingId };
