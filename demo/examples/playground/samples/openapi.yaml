openapi: 3.1.0
info: { title: Talks, version: '1' }
components:
  schemas:
    Talk:
      type: object
      required: [title, day, speaker]
      properties:
        title: { type: string, minLength: 5, maxLength: 80 }
        day: { type: string, format: date }
        minutes: { type: integer, minimum: 10, maximum: 90 }
        recorded: { type: boolean }
        speaker: { $ref: '#/components/schemas/Speaker' }
        tags:
          type: array
          maxItems: 3
          items: { type: string, pattern: '^[a-z]+$' }
    Speaker:
      type: object
      required: [email]
      properties:
        email: { type: string, format: email }
