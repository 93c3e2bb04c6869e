/** With a tolerance in place of steps and a grid, it stays right whatever else is changed. */
export const NEW_STUDY = `{
  "name": "My study",
  "equation": { "f": "-sin(u)" },
  "domain": { "bounds": [[-20, 20]], "boundary": "periodic" },
  "initial": { "u": "4*exp(-x^2)", "v": 0 },
  "time": { "end": 15 },
  "error": { "tolerance": 1e-6 },
  "methods": ["c_lie4"]
}
`;
