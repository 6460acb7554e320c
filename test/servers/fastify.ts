import Fastify from 'fastify';

const text = { type: 'string', minLength: 2 };
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const body = object({
  name: { ...text, pattern: '^[^,]*(, Jr)?$' },
  lines: { type: 'array', items: object({ sku: text }) },
  address: object({ city: text }),
});

export async function startFastify({ allErrors }) {
  const app = Fastify({ ajv: { customOptions: { allErrors } } });
  app.post('/orders', { schema: { body } }, () => ({}));
  app.post('/ajv', { schema: { body }, attachValidation: true }, ({ validationError }, reply) =>
    reply.code(400).send({ message: validationError.message, validation: validationError.validation }),
  );
  return { origin: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
}
