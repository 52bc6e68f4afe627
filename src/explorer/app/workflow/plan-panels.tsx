import { ClipboardList, ShieldCheck, Unlink } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { GraphNode } from "../../../model/graph.ts";
import type { Plan } from "../../../query/plan.ts";
import { sectionOf } from "../../../query/steps.ts";
import { nodeHref } from "../address.ts";
import { useSite } from "../data/site.ts";
import { Panel } from "../parts/layout.tsx";
import { NodeLink } from "../parts/links.tsx";
import { Entries } from "./entries.tsx";

interface PlanProps {
  readonly page: GraphNode;
  readonly plan: Plan;
}

export function PlanPanels({ page, plan }: PlanProps): JSX.Element {
  // Another type of page has no way to state these, so their absence says nothing.
  const isWorkflow = page.type === "workflow";
  return (
    <div class="aside">
      {plan.unresolved.length > 0 && (
        <Panel title="The plan may be incomplete" icon={Unlink} tone="error">
          <Part title="Names that match nothing">
            <Chips names={plan.unresolved} />
          </Part>
        </Panel>
      )}
      {(isWorkflow || plan.guardrails.length > 0) && <Guardrails page={page} plan={plan} />}
      <Panel title="Plan" icon={ClipboardList}>
        {(isWorkflow || plan.requiresHumanApproval) && (
          <Part title="Approval">
            <p>
              {plan.requiresHumanApproval
                ? "A person must approve each run."
                : "Nothing here asks for a person's approval."}
            </p>
          </Part>
        )}
        <Part title="Permissions">
          <Chips names={plan.permissions} />
        </Part>
        <Part title="Preconditions">
          <Chips names={plan.preconditions} type="condition" />
        </Part>
        <Part title="Side effects">
          <Chips names={plan.sideEffects} type="condition" />
        </Part>
      </Panel>
    </div>
  );
}

function Guardrails({ page, plan }: PlanProps): JSX.Element {
  const guarded = plan.workflows.filter((node) => sectionOf(node, "guardrails").length > 0);
  return (
    <Panel title="Guardrails" icon={ShieldCheck} count={plan.guardrails.length}>
      {guarded.map((node) => (
        <div key={node.id} class="part">
          {node !== page && (
            <p class="quiet">
              From <NodeLink node={node} />
            </p>
          )}
          <Entries texts={sectionOf(node, "guardrails")} from={node} />
        </div>
      ))}
      {guarded.length === 0 && <p class="part quiet">None are written down.</p>}
    </Panel>
  );
}

function Part({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="part">
      <h3 class="eyebrow">{title}</h3>
      {children}
    </div>
  );
}

/** With `type`, each name leads to its node of that type. */
function Chips({ names, type }: { names: readonly string[]; type?: string }): JSX.Element {
  const { index } = useSite();
  if (names.length === 0) return <p class="quiet">None</p>;
  return (
    <ul class="chips mono">
      {names.map((name) => {
        const node = type === undefined ? undefined : index.find(name, { type });
        return (
          <li key={name} class="chip">
            {node ? <a href={nodeHref(node.id)}>{name}</a> : name}
          </li>
        );
      })}
    </ul>
  );
}
