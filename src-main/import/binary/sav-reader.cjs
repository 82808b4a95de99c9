// The package can be required but not imported.
exports.SavBufferReader = require('sav-reader').SavBufferReader;
