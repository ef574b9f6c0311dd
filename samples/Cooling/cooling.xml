<?xml version="1.0" encoding="utf-8"?>
<opsa-mef>
  <define-fault-tree name="Cooling">
    <label>An invented plant. One pump of three is enough, pump C runs from either bus, and one exchanger of two is enough.</label>
    <define-gate name="LossOfCooling">
      <or>
        <gate name="NoFlow"/>
        <and><basic-event name="ExchangerA"/><basic-event name="ExchangerB"/></and>
      </or>
    </define-gate>
    <define-gate name="NoFlow">
      <and>
        <or><basic-event name="PumpA"/><basic-event name="BusA"/></or>
        <or><basic-event name="PumpB"/><basic-event name="BusB"/></or>
        <or>
          <basic-event name="PumpC"/>
          <and><basic-event name="BusA"/><basic-event name="BusB"/></and>
        </or>
      </and>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-parameter name="PumpRate" unit="hours-1"><float value="3e-5"/></define-parameter>
    <define-basic-event name="PumpA">
      <label>Pump A stops</label>
      <exponential><parameter name="PumpRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="PumpB">
      <label>Pump B stops</label>
      <exponential><parameter name="PumpRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="PumpC">
      <label>Pump C stops</label>
      <exponential><parameter name="PumpRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="BusA">
      <label>Bus A loses power</label>
      <float value="1e-3"/>
    </define-basic-event>
    <define-basic-event name="BusB">
      <label>Bus B loses power</label>
      <float value="1e-3"/>
    </define-basic-event>
    <define-basic-event name="ExchangerA">
      <label>Heat exchanger A is blocked</label>
      <float value="2e-3"/>
    </define-basic-event>
    <define-basic-event name="ExchangerB">
      <label>Heat exchanger B is blocked</label>
      <float value="2e-3"/>
    </define-basic-event>
  </model-data>
</opsa-mef>
