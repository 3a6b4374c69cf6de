const [name, folder] = process.argv.slice(2);
const { default: run } = await import(`./cases/${name}.js`);
let label = `\`${name}\``;
for await (const row of run(folder)) {
  console.log(`| ${label} | ${row.join(' | ')} |`);
  label = '';
}
