const entries = [require('react-onclickoutside'), require('react-onclickoutside/onblur')];

console.log(entries.map((entry) => `${typeof entry} ${entry.default.name}`).join());
