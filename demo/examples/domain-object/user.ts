/** An ordinary class. It knows nothing of forms or of React. */
export class User {
  constructor(
    public name: string,
    public birthDate: string,
    public age: number,
    public balance: string,
  ) {}

  haveBirthday(): void {
    this.age += 1;
  }
}
