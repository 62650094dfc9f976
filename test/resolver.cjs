// The source imports a TypeScript file as `./name.js`. Jest remembers what a resolver answers, but would work a
// `moduleNameMapper` out anew for each import in each test file.
module.exports = (request, options) =>
  options.defaultResolver(request.startsWith('.') ? request.replace(/\.js$/, '') : request, options);
