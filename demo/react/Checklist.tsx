import { useState } from 'react';
import { Button } from './Button.tsx';
import { Progress } from './Progress.tsx';
import { Task } from './Task.tsx';
import { tasks } from './tasks.ts';

export function Checklist({ title }: { title: string }) {
  const [done, setDone] = useState(tasks.filter((task) => task.done).map(({ id }) => id));

  function toggle(id: number) {
    setDone(done.includes(id) ? done.filter((other) => other !== id) : [...done, id]);
  }

  return (
    <div className="widget">
      <header>
        <h2>{title}</h2>
        <Progress value={done.length} max={tasks.length} />
      </header>
      <ul className="tasks">
        {tasks.map(({ id, label }) => (
          <Task key={id} label={label} done={done.includes(id)} onToggle={() => toggle(id)} />
        ))}
      </ul>
      <div className="actions">
        <Button onClick={() => setDone([])}>Start over</Button>
        <Button onClick={() => setDone(tasks.map(({ id }) => id))}>Ship it</Button>
      </div>
    </div>
  );
}
