import { startSession } from "../api/session";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import { Button } from "../ui/Button";
import { EmailField, Field } from "../ui/fields";
import { Form } from "../ui/Form";
import logo from "../ui/logo.svg";
import { Notice } from "../ui/Notice";

const Login = graphql(`
  mutation Login($email: String!, $password: String!) {
    login(email: $email, password: $password) {
      accessToken
    }
  }
`);

export function SignIn({ expired }: { expired: boolean }) {
  const mutate = useMutate();
  return (
    <main className="centred">
      <title>Sign in · tenantd</title>
      <div className="card sign-in">
        <header>
          <img src={logo} alt="" width={40} height={40} />
          <h1>Sign in to tenantd</h1>
          <p>Tenants, their people and their seats.</p>
        </header>
        <Form
          onSubmit={async (values) => {
            const { login } = await mutate(Login, {
              email: values.text("email"),
              password: values.text("password"),
            });
            if (login) startSession(login.accessToken);
          }}
          actions={(isPending) => (
            <Button type="submit" variant="primary" isPending={isPending}>
              Sign in
            </Button>
          )}
        >
          {expired && <Notice>Your sign-in has ended. Sign in again to continue where you were.</Notice>}
          <EmailField autoComplete="username" autoFocus />
          <Field
            label="Password"
            name="password"
            type="password"
            autoComplete="current-password"
            isRequired
          />
        </Form>
      </div>
      <p className="footnote">Forgot your password? An administrator can set a new one.</p>
    </main>
  );
}
