<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis styleCategories="AllStyleCategories" minScale="1e+08" version="3.22.16-Białowieża" hasScaleBasedVisibilityFlag="0" maxScale="0">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="0" mode="0" fetchMode="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option value="Value" name="identify/format" type="QString"/>
      <Option value="SP (mV)" name="selfpotential/legend" type="QString"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option value="" name="name" type="QString"/>
      <Option name="properties"/>
      <Option value="collection" name="type" type="QString"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling zoomedOutResamplingMethod="nearestNeighbour" zoomedInResamplingMethod="nearestNeighbour" enabled="false" maxOversampling="2"/>
    </provider>
    <rasterrenderer opacity="0.75" alphaBand="2" classificationMax="250" band="1" type="singlebandpseudocolor" classificationMin="-250" nodataColor="">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader labelPrecision="6" maximumValue="250" classificationMode="1" clip="0" minimumValue="-250" colorRampType="INTERPOLATED">
          <colorramp name="[source]" type="gradient">
            <Option type="Map">
              <Option value="5,48,97,255" name="color1" type="QString"/>
              <Option value="103,0,31,255" name="color2" type="QString"/>
              <Option value="0" name="discrete" type="QString"/>
              <Option value="gradient" name="rampType" type="QString"/>
              <Option value="0.1;33,102,172,255:0.2;67,147,195,255:0.3;146,197,222,255:0.4;209,229,240,255:0.5;247,247,247,255:0.6;253,219,199,255:0.7;244,165,130,255:0.8;214,96,77,255:0.9;178,24,43,255" name="stops" type="QString"/>
            </Option>
            <prop v="5,48,97,255" k="color1"/>
            <prop v="103,0,31,255" k="color2"/>
            <prop v="0" k="discrete"/>
            <prop v="gradient" k="rampType"/>
            <prop v="0.1;33,102,172,255:0.2;67,147,195,255:0.3;146,197,222,255:0.4;209,229,240,255:0.5;247,247,247,255:0.6;253,219,199,255:0.7;244,165,130,255:0.8;214,96,77,255:0.9;178,24,43,255" k="stops"/>
          </colorramp>
          <item value="-250" alpha="255" label="−250 mV" color="#053061"/>
          <item value="-200" alpha="255" label="−200 mV" color="#2166ac"/>
          <item value="-150" alpha="255" label="−150 mV" color="#4393c3"/>
          <item value="-100" alpha="255" label="−100 mV" color="#92c5de"/>
          <item value="-50" alpha="255" label="−50 mV" color="#d1e5f0"/>
          <item value="0" alpha="255" label="0 mV" color="#f7f7f7"/>
          <item value="50" alpha="255" label="50 mV" color="#fddbc7"/>
          <item value="100" alpha="255" label="100 mV" color="#f4a582"/>
          <item value="150" alpha="255" label="150 mV" color="#d6604d"/>
          <item value="200" alpha="255" label="200 mV" color="#b2182b"/>
          <item value="250" alpha="255" label="250 mV" color="#67001f"/>
          <rampLegendSettings useContinuousLegend="0" minimumLabel="" orientation="2" prefix="" maximumLabel="" suffix="" direction="0">
            <numericFormat id="basic">
              <Option type="Map">
                <Option value="" name="decimal_separator" type="QChar"/>
                <Option value="6" name="decimals" type="int"/>
                <Option value="0" name="rounding_type" type="int"/>
                <Option value="false" name="show_plus" type="bool"/>
                <Option value="true" name="show_thousand_separator" type="bool"/>
                <Option value="false" name="show_trailing_zeros" type="bool"/>
                <Option value="" name="thousand_separator" type="QChar"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast contrast="0" brightness="0" gamma="1"/>
    <huesaturation colorizeBlue="128" colorizeOn="0" invertColors="0" colorizeGreen="128" saturation="0" colorizeRed="255" colorizeStrength="100" grayscaleMode="0"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
<!-- Self-Potential fa5eca626f5eb480 for .tif -->
