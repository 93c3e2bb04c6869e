export const NEW_STUDY = `{
  "name": "My study",
  "equation": { "f": "-sin(u)" },
  "domain": { "bounds": [[-20, 20]], "boundary": "periodic", "n": 512 },
  "initial": { "u": "4*exp(-x^2)", "v": 0 },
  "time": { "end": 15, "steps": 600 },
  "methods": ["c_lie"]
}
`;
