// Sends values through React's two serialisers and prints what arrives, or the error.
// It is a process of its own because the server build needs the `react-server` condition.
const flight = "next/dist/compiled/react-server-dom-webpack";
const { Readable } = require("node:stream");
const { createElement } = require("react");
const { Enum, Err, None, Ok, toPlain } = require("rusty-enum");

const server = require(`${flight}/server.node`);
const client = require(`${flight}/client.node`);
const Job = Enum();
const values = [Ok(1), Err("x"), None(), Job.Span(1, 2), toPlain(Ok(Job.Span(1, 2)))];

async function toClient(value) {
  let failure;
  const onError = (error) => {
    failure = error;
  };
  const stream = Readable.fromWeb(server.renderToReadableStream({ value }, {}, { onError }));
  try {
    return (await client.createFromNodeStream(stream, { moduleMap: {} })).value;
  } catch (error) {
    throw failure ?? error;
  }
}

async function toServer(value) {
  return (await server.decodeReply(await client.encodeReply({ value }), {})).value;
}

// Next always passes this, and React then sends an instance as an opaque reference.
async function toAction(value) {
  const temporaryReferences = client.createTemporaryReferenceSet();
  return JSON.parse(await client.encodeReply([value], { temporaryReferences }))[0];
}

async function element() {
  const arrived = await toClient(toPlain(Ok(createElement("p", null, "text"))));
  return [arrived._data.type, arrived._data.props.children];
}

const outcomes = (send) =>
  Promise.all(values.map((value) => send(value).catch((error) => error.message)));

Promise.all([outcomes(toClient), outcomes(toServer), outcomes(toAction), element()]).then(
  ([toClient, toServer, toAction, element]) => {
    console.log(JSON.stringify({ toClient, toServer, toAction, element }));
  },
);
