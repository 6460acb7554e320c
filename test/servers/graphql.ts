import Fastify from 'fastify';
import { buildSchema, graphql, GraphQLError } from 'graphql';

const schema = buildSchema(`
  input Line { sku: String! }
  input Address { city: String! }
  input Order { name: String!, lines: [Line!]!, address: Address! }
  type UserError { field: [String!], message: String! }
  type Result { name: String, userErrors: [UserError!] }
  type Query { version: Int }
  type Mutation { createOrder(input: Order!): Result }
`);

const source = 'mutation ($input: Order!) { createOrder(input: $input) { name userErrors { field message } } }';

function refuse(message, extensions) {
  throw new GraphQLError(message, { extensions });
}

/** The name of an order says how it is refused. */
const refusals = {
  plain: () => refuse('is taken'),
  unreadable: () => ({ name: () => refuse('Not allowed to read this') }),
  field: () => refuse('is taken', { code: 'BAD_USER_INPUT', field: 'name' }),
  fields: () => refuse('Invalid order', { fieldErrors: { 'lines[0].sku': ['is sold out'], name: ['is taken'] } }),
  payload: () => ({ userErrors: [{ field: ['input', 'address', 'city'], message: 'is too far' }] }),
};

export async function startGraphQL() {
  const rootValue = { createOrder: ({ input }) => refusals[input.name]() };
  const app = Fastify().post('/orders', ({ body }) =>
    graphql({ schema, source, rootValue, variableValues: { input: body } }),
  );
  return { origin: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
}
