import { useState, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { TextBox } from '../kit/field/text-box.tsx';
import { Problem } from '../kit/layout/notes.tsx';
import { messageOf } from '../kit/refusal.ts';
import mark from '../styles/mark.svg';
import { signIn } from './credentials.ts';
import './accounts.css';

export function SignIn(): ReactNode {
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [problem, setProblem] = useState<string>();

  return (
    <main className="sign-in">
      <title>Sign in · Onlevel</title>
      <form
        className="panel"
        onSubmit={(event) => {
          event.preventDefault();
          setProblem(undefined);
          signIn(username, password).catch((error) => setProblem(messageOf(error)));
        }}
      >
        <img src={mark} alt="" width={32} height={32} />
        <h1>Sign in to Onlevel</h1>
        <TextBox
          label="Username"
          autoComplete="username"
          autoFocus
          required
          value={username}
          onChange={setUsername}
        />
        <TextBox
          label="Password"
          type="password"
          autoComplete="current-password"
          required
          value={password}
          onChange={setPassword}
        />
        <Problem message={problem} />
        <Button type="submit" kind="primary">
          Sign in
        </Button>
        <p className="soft">An administrator can add you, or set a new password for you.</p>
      </form>
    </main>
  );
}
