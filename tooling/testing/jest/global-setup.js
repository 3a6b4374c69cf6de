export default function setUp() {
  // With this set, Node parses all its certificates at each start, which more than doubles the time
  // of a start. The tests start Node hundreds of times, and call no server outside the machine.
  delete process.env.NODE_EXTRA_CA_CERTS;
}
