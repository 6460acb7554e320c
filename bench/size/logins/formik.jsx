import { ErrorMessage, Field, Form, Formik } from 'formik';
import { object, string } from 'yup';

const Credentials = object({
  email: string().email('Not an address').required(),
  password: string().min(8, 'Too short').required(),
});

export function Login({ onSubmit }) {
  return (
    <Formik validationSchema={Credentials} initialValues={{ email: '', password: '' }} onSubmit={onSubmit}>
      <Form>
        <Field type="email" name="email" />
        <ErrorMessage component="span" name="email" />
        <Field type="password" name="password" />
        <ErrorMessage component="span" name="password" />
        <button>Log in</button>
      </Form>
    </Formik>
  );
}
