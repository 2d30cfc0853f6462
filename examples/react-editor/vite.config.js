export default { publicDir: 'node_modules/@mapbox/mvt-fixtures/real-world/sanfrancisco' };
