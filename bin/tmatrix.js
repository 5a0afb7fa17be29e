#!/usr/bin/env node
require('../dist/tmatrix.js');
