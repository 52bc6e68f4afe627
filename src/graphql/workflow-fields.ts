import { GraphQLObjectType, type GraphQLOutputType, GraphQLString } from "graphql";
import type { SectionName } from "../model/declaration.ts";
import { type GraphNode, isNode, type StepNode } from "../model/graph.ts";
import type { NodeType } from "../model/node-types.ts";
import { type Plan, planOf, unresolvedIn } from "../query/plan.ts";
import { warningsOf } from "../query/plan-warnings.ts";
import { apisOf, nextStep, ownerOf, sectionOf, stepsOf, workflowsRunBy } from "../query/steps.ts";
import { budgetOf } from "./budget.ts";
import {
  COUNT,
  type FieldsOf,
  FLAG,
  field,
  list,
  required,
  TEXT,
  TEXTS,
} from "./building-blocks.ts";
import type { Catalog } from "./catalog.ts";
import { camelCase } from "./names.ts";

const SECTIONS: Readonly<Record<Exclude<SectionName, "steps">, string>> = {
  preconditions: "What must be true before a run.",
  failure_modes: "The ways in which a run can go wrong.",
  recovery: "What to do when it does.",
  guardrails: "The rules of this page alone. `plan` adds those of the workflows that it runs.",
};

/** The fields for the body sections that a type reads. */
export function sectionFields(
  { index, shape, plan }: Catalog,
  type: NodeType,
): FieldsOf<GraphNode> {
  const fields: FieldsOf<GraphNode> = {};
  for (const name of type.sections.filter((section) => section !== "steps")) {
    fields[camelCase(name)] = field(TEXTS, SECTIONS[name], (node) => sectionOf(node, name));
  }
  if (!type.sections.includes("steps")) return fields;
  return {
    ...fields,
    steps: field(list(shape("step").output), "Its own steps, in order.", (node) =>
      stepsOf(index, node),
    ),
    plan: {
      type: required(plan),
      description: "All that must be known before a run, through every workflow that it runs.",
      resolve: (node, _args, context) => {
        const answer = planOf(index, node);
        budgetOf(context)?.spend("nodes", answer.steps.length);
        return answer;
      },
    },
  };
}

export function stepFields({ index, shape }: Catalog): FieldsOf<StepNode> {
  const workflow = shape("workflow").output;
  const onlyInWorkflows = [...index.types.values()].every(
    ({ name, sections }) => name === "workflow" || !sections.includes("steps"),
  );
  return {
    stepNumber: field(COUNT, "Its place on its own page, from 1.", (step) => step.step_number),
    action: field(TEXT, "What to do."),
    details: field(GraphQLString, "The lists and code under the step, as Markdown."),
    apis: field(list(shape("api").output), "The APIs that it calls, in order.", (step) =>
      apisOf(index, step),
    ),
    runs: field(list(workflow), "The workflows that it runs, in order.", (step) =>
      workflowsRunBy(index, step).filter((node) => isNode(node, "workflow")),
    ),
    usesApi: field(
      GraphQLString,
      "The first API that it names, as typed.",
      (step) => step.uses_api,
    ),
    unmatched: field(TEXTS, "Names in it that look like references and match nothing."),
    unresolved: field(TEXTS, "Its broken references, and `unmatched`.", (step) =>
      unresolvedIn(index, step),
    ),
    workflowId: field(TEXT, "The key of the page that has the step.", (step) => step.workflow_id),
    workflow: field(
      onlyInWorkflows ? required(workflow) : workflow,
      "The workflow that has the step.",
      (step) => [ownerOf(index, step)].find((node) => isNode(node, "workflow")),
    ),
    page: field(required(shape().output), "The page that has the step, of any type.", (step) =>
      ownerOf(index, step),
    ),
    next: field(shape("step").output, "The step after it on the same page.", (step) =>
      nextStep(index, step),
    ),
  };
}

export function planType(catalog: () => Catalog): GraphQLObjectType {
  const listOf = (type: string): GraphQLOutputType => list(catalog().shape(type).output);
  return new GraphQLObjectType<Plan>({
    name: "Plan",
    description:
      "All that must be known before running a workflow, through every workflow that it runs. Recovery is not part of it.",
    fields: () => ({
      steps: field(
        listOf("step"),
        "In running order: a step that runs a workflow is followed by that workflow's steps.",
        (plan) => plan.steps.map(({ step }) => step),
      ),
      apis: field(listOf("api"), "Every API that a step calls, each once."),
      workflows: field(listOf("workflow"), "The workflow, then each one that it runs.", (plan) =>
        plan.workflows.filter((node) => isNode(node, "workflow")),
      ),
      permissions: field(TEXTS, "Every permission that the APIs need."),
      sideEffects: field(TEXTS, "Every side effect that the APIs have."),
      preconditions: field(TEXTS, "The APIs' preconditions that no earlier step brings about."),
      guardrails: field(TEXTS, "The rules of every workflow in the plan."),
      riskLevel: field(GraphQLString, "The highest risk level of any workflow in the plan."),
      requiresHumanApproval: field(FLAG, "Whether any workflow in the plan needs approval."),
      unresolved: field(
        TEXTS,
        "Broken and possible references. If there are any, the plan may be incomplete.",
      ),
      warnings: {
        type: TEXTS,
        description:
          "Other reasons to doubt the plan, such as a misspelt key or heading, or a cycle.",
        resolve: (plan, _args, context) => {
          const { index } = catalog();
          budgetOf(context)?.lookAt(index.graph.diagnostics.length);
          return warningsOf(index, plan);
        },
      },
    }),
  });
}
