import { type ReactElement, useState } from "react";
import backend from "../examples/backend.ts?raw";
import field from "../examples/field.tsx?raw";
import { SignUp, type User } from "../examples/signup";
import source from "../examples/signup.tsx?raw";
import { Example, Submitted } from "../site/example";
import { mount } from "../site/mount";

function masked(user: User): User {
  const dots = "•".repeat(user.password.length);
  return { ...user, password: dots, confirm: dots };
}

function Page(): ReactElement {
  const [user, setUser] = useState<User>();
  return (
    <Example
      title="Sign-up"
      lead="A name that is checked as you type, two passwords that must match, and an upload."
      tips={[
        <>
          Ask for the username <kbd>admin</kbd>.
        </>,
        "Submit it empty: focus goes to the first wrong field.",
        "Mismatch the passwords, then fix either one.",
      ]}
      files={{ "signup.tsx": source, "field.tsx": field, "backend.ts": backend }}
      outcome={<Submitted values={user} />}
    >
      <SignUp onSignUp={(values) => setUser(masked(values))} />
    </Example>
  );
}

mount("signup", <Page />);
