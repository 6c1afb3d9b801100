// Libraries that most runs do not need. Only `require` loads one on demand without making its caller asynchronous.
exports.yaml = () => require('yaml');
exports.picomatch = () => require('picomatch');
