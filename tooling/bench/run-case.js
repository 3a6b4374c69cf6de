const [name, folder] = process.argv.slice(2);
const { default: run } = await import(`./cases/${name}.js`);
for await (const row of run(folder)) console.log(`| ${row.join(' | ')} |`);
