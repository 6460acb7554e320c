import 'reflect-metadata';
import { Body, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Type } from 'class-transformer';
import { IsNotEmpty, IsOptional, IsString, MaxLength, MinLength, ValidateNested } from 'class-validator';

/** The decorators are called by hand, so that no compiler setting is needed. */
function decorated(members, type = class {}) {
  for (const [name, decorators] of Object.entries(members)) {
    for (const decorate of decorators) decorate(type.prototype, name);
  }
  return type;
}

const Line = decorated({ sku: [MinLength(2)] });
const Address = decorated({ city: [IsNotEmpty(), MaxLength(9, { message: 'Enter a shorter city' })] });
const Order = decorated({
  name: [MinLength(2)],
  tags: [IsOptional(), IsString({ each: true })],
  lines: [ValidateNested({ each: true }), Type(() => Line)],
  address: [ValidateNested(), Type(() => Address)],
});

class Orders {
  create() {}
}
const pipe = new ValidationPipe({ expectedType: Order, whitelist: true, forbidNonWhitelisted: true });
Body(pipe)(Orders.prototype, 'create', 0);
Post()(Orders.prototype, 'create', Object.getOwnPropertyDescriptor(Orders.prototype, 'create'));
Controller('orders')(Orders);

class Shop {}
Module({ controllers: [Orders] })(Shop);

export async function startNest() {
  const app = await NestFactory.create(Shop, new FastifyAdapter(), { logger: false });
  await app.listen(0, '127.0.0.1');
  return { origin: await app.getUrl(), close: () => app.close() };
}
