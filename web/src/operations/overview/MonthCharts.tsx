import { BarChart, type BarChartProps } from "@mantine/charts";
import "@mantine/charts/styles.layer.css";
import { Anchor, ColorSwatch } from "@mantine/core";
import type { ReactElement } from "react";
import { formatRoundMoney } from "../../billing/prices";
import { Card } from "../../components/Card";
import { useDrawer } from "../../components/FormDrawer";
import type { Column } from "../../components/table/column";
import { PagedTable } from "../../components/table/PagedTable";
import { formatNumber } from "../../format";
import classes from "../console.module.css";
import type { Month } from "../types";
import { formatMonth } from "../labels";

const dollars = (cents: number): string => formatRoundMoney(cents, "usd");
const compact = new Intl.NumberFormat("en-US", { notation: "compact" });

const revenue = [{ name: "mrrDollars", label: "Revenue", color: "var(--accent)" }];
const movements = [
  { name: "new", label: "New", color: "var(--accent)" },
  { name: "lost", label: "Lost", color: "var(--danger)" },
  { name: "atRisk", label: "At risk", color: "var(--edge)" },
];

function figure(name: string, of: (month: Month) => number | undefined, format = formatNumber): Column<Month> {
  const cell = (month: Month): string => {
    const value = of(month);
    return value === undefined ? "Not known" : format(value);
  };
  return { name, cell, leadOnCard: () => `${name}:` };
}

const columns: Column<Month>[] = [
  { name: "Month", cell: ({ month }) => formatMonth(month, "numeric") },
  figure("Revenue", (month) => month.mrrCents, dollars),
  figure("New", (month) => month.new),
  figure("Lost", (month) => month.lost),
  figure("At risk", (month) => month.atRisk),
];

/** The last twelve months. The same figures open as a table, for whoever cannot see the charts. */
export default function MonthCharts({ months }: { months: Month[] }): ReactElement {
  const [drawer, open] = useDrawer();
  const table = (): ReactElement => (
    <PagedTable label="Months" columns={columns} rows={[...months].reverse()} rowKey={({ month }) => month} />
  );
  const asTable = (name: string): ReactElement => (
    <Anchor
      component="button"
      aria-label={`Table of ${name}`}
      onClick={() => open({ title: "Month by month", wide: true, form: table })}
    >
      Table
    </Anchor>
  );
  const data = months.map((month) => ({
    ...month,
    month: formatMonth(month.month),
    // In dollars, so that the axis stops at whole ones.
    mrrDollars: month.mrrCents && month.mrrCents / 100,
  }));
  return (
    <div className={classes.halves}>
      <Card title="Recurring revenue" aside={asTable("revenue")}>
        <Chart
          data={data}
          series={revenue}
          format={(amount) => dollars(Math.round(amount * 100))}
          tick={(amount) => `$${compact.format(amount)}`}
        />
      </Card>
      <Card title="New, lost and at risk" aside={asTable("associations")}>
        <Chart data={data} series={movements} format={formatNumber} tick={(count) => compact.format(count)} />
      </Card>
      {drawer}
    </div>
  );
}

type Format = (value: number) => string;
type ChartProps = Pick<BarChartProps, "data"> & { series: typeof revenue; format: Format; tick: Format };

function Chart({ data, series, format, tick }: ChartProps): ReactElement {
  const text = { fontSize: 16, fill: "var(--quiet)" };
  return (
    <>
      <BarChart
        aria-hidden
        className={classes.chart}
        h={220}
        data={data}
        dataKey="month"
        series={series}
        valueFormatter={format}
        tickLine="none"
        accessibilityLayer={false}
        barChartProps={{ barGap: 0, margin: { top: 12, right: 8 } }}
        xAxisProps={{ tick: text, interval: "equidistantPreserveEnd", minTickGap: 16 }}
        yAxisProps={{ tick: text, tickFormatter: tick, allowDecimals: false, width: "auto" }}
      />
      <ul className={classes.legend} aria-hidden>
        {series.map(({ label, color }) => (
          <li key={label}>
            <ColorSwatch color={color} size={12} withShadow={false} />
            {label}
          </li>
        ))}
      </ul>
    </>
  );
}
