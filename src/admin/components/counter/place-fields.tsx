import { Label, Select } from "@medusajs/ui"
import { type ReactNode, useId } from "react"
import type { Program } from "../../../core/program"
import { SOURCES } from "../../api/sources"
import { useText } from "../../lib/text"
import { Pair } from "../field-layout"
import { Picker } from "../picker"
import type { Place } from "./place"

interface PlaceFieldsProps {
  program: Program
  place: Place
  onChange: (place: Place) => void
}

export function PlaceFields({ program, place, onChange }: PlaceFieldsProps): ReactNode {
  const t = useText()
  const id = useId()
  return (
    <Pair>
      <div className="flex flex-col gap-y-2">
        <Label htmlFor={id} size="small" weight="plus">
          {t("counter.currency")}
        </Label>
        <Select
          value={place.currency}
          onValueChange={(currency) => onChange({ ...place, currency })}
        >
          <Select.Trigger id={id}>
            <Select.Value />
          </Select.Trigger>
          <Select.Content>
            {program.rates.map(({ currency_code }) => (
              <Select.Item key={currency_code} value={currency_code}>
                {currency_code.toUpperCase()}
              </Select.Item>
            ))}
          </Select.Content>
        </Select>
      </div>
      <div className="flex flex-col gap-y-2">
        <Label htmlFor={`${id}-channel`} size="small" weight="plus">
          {t("counter.channel")}
        </Label>
        <Picker
          id={`${id}-channel`}
          source={SOURCES.channels}
          value={place.channel}
          onChange={(channel) => onChange({ ...place, channel })}
        />
      </div>
    </Pair>
  )
}
