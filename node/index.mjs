import situ from './index.js';

export const { create, globals } = situ;
