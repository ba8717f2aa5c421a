<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">6730</MDI>
      <MDI key="STATISTICS_MEAN">6620</MDI>
      <MDI key="STATISTICS_MINIMUM">6510</MDI>
      <MDI key="STATISTICS_STDDEV">54.581742979376</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
