/** Whether `version` is in a range such as `^20.19 || >=22.12`. The set-up runs before any library is installed. */
export function isInRange(version, range) {
  const [major, minor] = version.match(/\d+/g).map(Number);
  return range.split('||').some((part) => {
    const match = /^(\^|>=)(\d+)\.(\d+)$/.exec(part.trim());
    if (!match) throw new Error(`The range "${part.trim()}" must look like ^20.19 or >=22.12.`);
    const [, operator, leastMajor, leastMinor] = match;
    if (major === Number(leastMajor)) return minor >= Number(leastMinor);
    return operator === '>=' && major > Number(leastMajor);
  });
}
