// compromise takes longer to start than the rest of the worker together. A worker has no import(), but a
// bundled require() runs only when it is reached, so first contexts do not wait for it.
exports.compromise = () => require('compromise/two');
