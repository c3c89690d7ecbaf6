const fs = require('node:fs');

module.exports = () => fs.rmSync(process.env.PACKAGE_SCRATCH, { recursive: true, force: true });
